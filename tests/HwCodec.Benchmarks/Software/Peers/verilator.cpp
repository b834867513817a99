// Streams the frames through the decoder, back to back. With no arguments it decodes only the first.
#include "Vrs_decoder.h"
#include "common.h"

int main(int argc, char** argv) {
    Bytes received = load("received.bin"), messages = load("messages.bin");
    if (argc == 1) messages.resize(K);
    Bytes decoded(messages.size());

    Vrs_decoder top;
    top.rst = 1;
    top.clk = 0;
    top.eval();
    top.clk = 1;
    top.eval();
    top.rst = 0;
    top.s_axis_tvalid = top.m_axis_tready = 1;

    size_t next = 0;
    auto pass = [&] {
        long cycles = 0;
        for (size_t done = 0; done < decoded.size(); cycles++) {
            top.s_axis_tdata = received[next];
            top.s_axis_tlast = next % N == N - 1;
            top.clk = 0;
            top.eval();
            next += top.s_axis_tready;
            if (next == received.size()) next = 0;
            if (top.m_axis_tvalid) decoded[done++] = top.m_axis_tdata;
            top.clk = 1;
            top.eval();
        }
        return cycles;
    };
    if (argc == 1) pass();
    else print_rate(argv, pass);
    return check(decoded, messages);
}
