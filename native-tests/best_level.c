/* Tells the build which engines this machine can run. */
#include "../src/loader/cpu.h"

int main(void) { return cpu_best_level(); }
