// Compiled as one unit, since parsing Eigen takes longer than most of these files do. SDEM and mini-batch EM stand
// alone.
#include "kernels/cpmm.cc"
#include "kernels/em.cc"
#include "kernels/label_moments.cc"
#include "kernels/normalisers.cc"
#include "kernels/sdem_start.cc"
#include "kernels/sdpu.cc"
#include "kernels/sdpu_solve.cc"
#include "kernels/segment_cost.cc"
#include "kernels/sift.cc"
#include "kernels/spread.cc"
#include "kernels/start_sample.cc"
#include "kernels/window_distance.cc"
