// Put before every source of a prebuild, so that it loads wherever Node 20 does, however new the system that built it.
// Left alone, the linker asks for the newest version of each symbol. scripts/check-symbols.js checks the outcome.
#pragma once

#include <features.h>

#include <new>

#if defined(__GLIBC__) && defined(__GLIBCXX__) && (defined(__x86_64__) || defined(__aarch64__))

#define MIXSIFT_OLD_SYMBOL(name, version) __asm__(".symver " name "," name "@" version)

#ifdef __x86_64__
#define MIXSIFT_FIRST_GLIBC "GLIBC_2.2.5"
MIXSIFT_OLD_SYMBOL("pthread_setaffinity_np", "GLIBC_2.3.4");
#else
#define MIXSIFT_FIRST_GLIBC "GLIBC_2.17"
MIXSIFT_OLD_SYMBOL("pthread_setaffinity_np", MIXSIFT_FIRST_GLIBC);
#endif

// These call the same code as the new versions, and differ only in how they report a domain error.
MIXSIFT_OLD_SYMBOL("exp", MIXSIFT_FIRST_GLIBC);
MIXSIFT_OLD_SYMBOL("log", MIXSIFT_FIRST_GLIBC);
MIXSIFT_OLD_SYMBOL("pow", MIXSIFT_FIRST_GLIBC);

// std::condition_variable::wait. The new version only adds support for pthread_cancel.
MIXSIFT_OLD_SYMBOL("_ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE", "GLIBCXX_3.4.11");

// std::shared_ptr reads this to skip its atomics. Zero is always safe. (std::make_shared has no such remedy.)
asm(".hidden __libc_single_threaded");
extern "C" {
__attribute__((weak)) char __libc_single_threaded = 0;
}

// Every std::vector refers to this since GCC 11, and older libraries lack it.
asm(".hidden _ZSt28__throw_bad_array_new_lengthv");
namespace std {
__attribute__((weak, noreturn)) void __throw_bad_array_new_length() { throw bad_array_new_length(); }
}  // namespace std

#endif
