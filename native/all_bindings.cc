// Compiled as one unit, since parsing the headers takes longer than most of these files do.
#include "binding/addon.cc"
#include "binding/change_binding.cc"
#include "binding/cluster_binding.cc"
#include "binding/sift_binding.cc"
#include "binding/text_binding.cc"
#include "binding/typed_binding.cc"
#include "binding/watch_binding.cc"
