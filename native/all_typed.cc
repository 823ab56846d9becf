// The kernels for Parquet and Arrow, which need no Eigen.
#include "kernels/parquet_runs.cc"
#include "kernels/typed_text.cc"
