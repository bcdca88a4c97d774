/* Semaphores, from POSIX, for a program of one thread. */
#ifndef _SEMAPHORE_H
#define _SEMAPHORE_H
typedef unsigned sem_t;

int sem_init(sem_t *, int, unsigned);
int sem_wait(sem_t *);
int sem_post(sem_t *);
#endif
