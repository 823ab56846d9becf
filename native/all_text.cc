// The kernels of CSV and NDJSON, which need no Eigen.
#include "kernels/csv_read.cc"
#include "kernels/csv_write.cc"
#include "kernels/json_read.cc"
#include "kernels/json_write.cc"
#include "kernels/text_cells.cc"
