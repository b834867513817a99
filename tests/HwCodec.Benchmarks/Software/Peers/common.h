// What the peers share. Each takes the number of rounds and the seconds in a round, and prints its best rate.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

constexpr size_t N = 255, K = 239;
using Bytes = std::vector<unsigned char>;

inline Bytes load(const char* path) {
    Bytes bytes;
    if (FILE* file = fopen(path, "rb")) {
        for (int byte; (byte = getc(file)) != EOF;) bytes.push_back(byte);
        fclose(file);
    }
    return bytes;
}

template <typename Pass> void print_rate(char** argv, Pass pass) {
    double best = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        double units = 0, seconds = 0;
        for (clock_t start = clock(); seconds < atof(argv[2]); seconds = double(clock() - start) / CLOCKS_PER_SEC) {
            units += pass();
        }
        best = std::max(best, units / seconds);
    }
    printf("%f\n", best);
}

inline int check(const Bytes& decoded, const Bytes& messages) {
    if (!decoded.empty() && decoded == messages) return 0;
    fputs("a frame was decoded wrongly\n", stderr);
    return 1;
}
