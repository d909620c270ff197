# `make benchmark`: docs/speed.md has the method.

WORKLOAD := $(BUILD)/workload
WORKLOAD_OBJECTS := $(call objects,bench/speed/workload.c)

.PHONY: benchmark
benchmark: all $(WORKLOAD) | packages-speed
	@for scenario in bench/speed/workloads/*.yaml; do echo "$$scenario"; \
	  bench/speed/count $(WORKLOAD) both "$$scenario" || exit; done

packages-speed: packages-build

$(WORKLOAD): $(WORKLOAD_OBJECTS) $(BUILD)/libhalfclock.a
	@$(CC) $(HC_CFLAGS) $(LDFLAGS) -o $@ $^ $(HC_LDLIBS)

-include $(WORKLOAD_OBJECTS:.o=.d)
