#include "libwords.h"
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

static void *churn(void *sum) {
  *(int64_t *)sum = words_churn(400000);
  return NULL;
}

int main(void) {
  char *sorted = words_sorted("pear fig épi apple");
  int64_t numbers[4], sums[3];
  pthread_t threads[3];
  words_fill(numbers, 4);
  printf("%.1f, %s, %ld, %d %d\n", words_mean(1, 2.5, 4), sorted, numbers[3], words_is_number("7"), words_is_number("x"));
  free(sorted);
  for (int i = 0; i < 3; i++) pthread_create(&threads[i], NULL, churn, &sums[i]);
  for (int i = 0; i < 3; i++) pthread_join(threads[i], NULL);
  words_report();
  printf("%ld\n", sums[0] + sums[1] + sums[2]);
  return 0;
}
