/* The peer for `pc1211 factorial N`: every decimal digit of N!, by GMP. */
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    mpz_t product;
    mpz_init(product);
    mpz_fac_ui(product, strtoul(argv[1], NULL, 10));
    return puts(mpz_get_str(NULL, 10, product)) < 0;
}
