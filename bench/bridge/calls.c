/* The calls of calls.scala, by hand: with cached ids, and a check for an exception after each. */
#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { COUNT = 40000, ROUNDS = 30 };

static long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000L + time.tv_nsec;
}

#define CHECK() if ((*env)->ExceptionCheck(env)) abort()
#define TIME(name, call) { \
  long best = 1L << 62; \
  for (int round = 0; round < ROUNDS; round++) { \
    long start = now(); \
    for (int i = 0; i < COUNT; i++) { call; CHECK(); } \
    long taken = now() - start; \
    if (taken < best) best = taken; \
  } \
  printf("%s %ld ns\n", name, best / COUNT); \
}

int main(void) {
  JavaVM *vm;
  JNIEnv *env;
  JavaVMOption option = {"-Djava.class.path=.", NULL};
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, 1, &option, JNI_FALSE};
  if (JNI_CreateJavaVM(&vm, (void **)&env, &arguments) != JNI_OK) return 1;
  jclass class = (*env)->FindClass(env, "Target");
  jmethodID add = (*env)->GetStaticMethodID(env, class, "add", "(II)I");
  jmethodID next = (*env)->GetMethodID(env, class, "next", "()I");
  jmethodID measure = (*env)->GetStaticMethodID(env, class, "measure", "(Ljava/lang/String;)I");
  jmethodID make = (*env)->GetStaticMethodID(env, class, "make", "()LTarget;");
  jobject target = (*env)->CallStaticObjectMethod(env, class, make), made;

  TIME("static", (*env)->CallStaticIntMethod(env, class, add, i, 1))
  TIME("instance", (*env)->CallIntMethod(env, target, next))
  TIME("string", made = (*env)->NewStringUTF(env, "twelve chars");
                 (*env)->CallStaticIntMethod(env, class, measure, made); (*env)->DeleteLocalRef(env, made))
  TIME("object", made = (*env)->CallStaticObjectMethod(env, class, make); CHECK();
                 (*env)->CallIntMethod(env, made, next); (*env)->DeleteLocalRef(env, made))
  return 0;
}
