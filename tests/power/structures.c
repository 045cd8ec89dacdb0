/* Ways to run b/a with a[0] = 1, in place. NUMBER and WIDE come from the command line.
   `s` has room for twice the order, and one more that stays zero in the transposed forms. */
#include <tgmath.h>

#define STRUCTURE(name) void name(const NUMBER *b, const NUMBER *a, long order, NUMBER *x, long count, NUMBER *s)
#define EACH_SAMPLE for (NUMBER *end = x + count; x < end; x++)

static void push(NUMBER *line, long length, NUMBER newest) {
    for (long k = length - 1; k > 0; k--) line[k] = line[k - 1];
    if (length) line[0] = newest;
}

#define DIRECT_1(SUM) EACH_SAMPLE { \
    SUM y = (SUM)b[0] * *x; \
    for (long k = 0; k < order; k++) y += (SUM)b[k + 1] * s[k]; \
    for (long k = 0; k < order; k++) y -= (SUM)a[k + 1] * s[order + k]; \
    push(s, order, *x); \
    push(s + order, order, *x = y); \
}

STRUCTURE(direct_1) { DIRECT_1(NUMBER) }

STRUCTURE(wide_sums) { DIRECT_1(WIDE) }

STRUCTURE(direct_2) {
    EACH_SAMPLE {
        NUMBER w = *x, y = 0;
        for (long k = 0; k < order; k++) w -= a[k + 1] * s[k];
        for (long k = 0; k < order; k++) y += b[k + 1] * s[k];
        *x = y + b[0] * w;
        push(s, order, w);
    }
}

STRUCTURE(transposed_2) {
    EACH_SAMPLE {
        NUMBER y = b[0] * *x + s[0];
        for (long k = 0; k < order; k++) s[k] = s[k + 1] + b[k + 1] * *x - a[k + 1] * y;
        *x = y;
    }
}

STRUCTURE(state_space) {
    EACH_SAMPLE {
        NUMBER first = s[0];
        for (long k = 0; k < order; k++) s[k] = s[k + 1] - a[k + 1] * first + (b[k + 1] - a[k + 1] * b[0]) * *x;
        *x = first + b[0] * *x;
    }
}

#ifndef IS_COMPLEX
STRUCTURE(fused) {
    EACH_SAMPLE {
        NUMBER y = fma(b[0], *x, s[0]);
        for (long k = 0; k < order; k++) s[k] = fma(-a[k + 1], y, fma(b[k + 1], *x, s[k + 1]));
        *x = y;
    }
}
#endif
