# Builds with a sanitizer's FLAGS, and with Eigen's and the C++ library's own assertions, into the folder OUT.
SOURCES := $(shell cat native/sources.txt)
OBJECTS := $(SOURCES:%.cc=$(OUT)/%.o)
COMMON := -std=c++17 -O1 -g1 -fno-omit-frame-pointer -ffp-contract=off -fno-math-errno -D_GLIBCXX_ASSERTIONS $(FLAGS)

$(OUT)/%.node: $(OBJECTS)
	$(CXX) -shared $(COMMON) $^ -o $@

$(OUT)/%.o: %.cc scripts/instrumented.mk
	mkdir -p $(@D)
	$(CXX) -c -fPIC -fvisibility=hidden -MMD -MP -w $(COMMON) $< -o $@ \
	  -isystem native/vendor/eigen -isystem node_modules/node-addon-api -isystem $(NODE_HEADERS) \
	  -DNAPI_VERSION=8 -DNAPI_CPP_EXCEPTIONS -DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS -DEIGEN_FAST_MATH=0

$(OUT)/text-fuzzer: native/fuzz/text_fuzzer.cc native/all_text.cc $(wildcard native/kernels/*)
	mkdir -p $(@D)
	$(CXX) $(COMMON) $(wordlist 1,2,$^) -o $@

$(OUT)/typed-fuzzer: native/fuzz/typed_fuzzer.cc native/all_typed.cc $(wildcard native/kernels/*)
	mkdir -p $(@D)
	$(CXX) $(COMMON) $(wordlist 1,2,$^) $(filter %_codec.cc,$^) -o $@

.SECONDARY:
-include $(OBJECTS:.o=.d)
