version: 1
sources: [kernels.c]
flags: [-std=c99, -O2, -Wall, -Wextra, -Werror]
