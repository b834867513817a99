// Decodes the frames with libfec. With encode-and-decode as the third argument, it first computes each frame's parity.
#include <cstring>
extern "C" {
#include <fec.h>
}
#include "common.h"

int main(int, char** argv) {
    Bytes received = load("received.bin"), messages = load("messages.bin"), decoded(messages.size());
    bool encodes = strcmp(argv[3], "encode-and-decode") == 0;
    void* code = init_rs_char(8, 0x11d, 1, 1, N - K, 0);
    size_t frames = messages.size() / K;
    print_rate(argv, [&] {
        for (size_t frame = 0; frame < frames; frame++) {
            unsigned char word[N];
            if (encodes) encode_rs_char(code, &messages[frame * K], word + K);
            memcpy(word, &received[frame * N], N);
            decode_rs_char(code, word, nullptr, 0);
            memcpy(&decoded[frame * K], word, K);
        }
        return frames;
    });
    return check(decoded, messages);
}
