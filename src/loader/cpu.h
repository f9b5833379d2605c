#ifndef SRM_CPU_H
#define SRM_CPU_H

/* The engines of this architecture, from the least demanding up, ending in NULL. */
extern const char *const cpu_levels[];

/* The index of the best engine that the CPU and the operating system can run. */
int cpu_best_level(void);

#endif
