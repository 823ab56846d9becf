# Builds the same addons as binding.gyp, with cmake-js.
cmake_minimum_required(VERSION 3.15)
project(mixsift CXX)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT MSVC)
  set(every_level baseline avx2 avx512)
else()
  set(every_level baseline)
endif()
set(MIXSIFT_LEVELS "${every_level}" CACHE STRING "The CPU levels to build")

set(flags_avx2 -mavx2 -mfma)
set(flags_avx512 -mavx512f -mavx512dq -mavx512vl -mfma)
find_package(Threads REQUIRED)
file(STRINGS native/sources.txt sources)

foreach(level IN LISTS MIXSIFT_LEVELS)
  add_library(${level} SHARED ${sources} ${CMAKE_JS_SRC})
  set_target_properties(${level} PROPERTIES PREFIX "" SUFFIX ".node" CXX_STANDARD 17 CXX_VISIBILITY_PRESET hidden)
  target_include_directories(${level} SYSTEM PRIVATE ${CMAKE_JS_INC} native/vendor/eigen)
  target_link_libraries(${level} PRIVATE ${CMAKE_JS_LIB} Threads::Threads)
  target_compile_definitions(${level} PRIVATE
    NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS
    EIGEN_MPL2_ONLY EIGEN_FAST_MATH=0 EIGEN_NO_DEBUG EIGEN_NO_IO)
  if(NOT MSVC)
    target_compile_options(${level} PRIVATE -ffp-contract=off -fno-math-errno -Wno-ignored-attributes ${flags_${level}})
  endif()
endforeach()

if(MSVC AND CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
  execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF} /out:${CMAKE_JS_NODELIB_TARGET} ${CMAKE_STATIC_LINKER_FLAGS})
endif()
