# Each unit's exclusions from coverage.

all: $(DATA)/coverage
$(DATA)/coverage:
	@mkdir -p $(@D)
	@ln -sfnr bench/coverage $@

# Measures every unit under all its scenarios, which takes a further build of each. `halfclock list`
# indents the scenarios under the units.
.PHONY: coverage
coverage: all
	@rm -rf $(BUILD)/coverage && mkdir -p $(BUILD)/coverage
	@for unit in $$($(BUILD)/halfclock list | grep -oE '^[^ ]+'); do \
	  echo "verify $$unit"; \
	  $(BUILD)/halfclock verify $$unit --coverage $(BUILD)/coverage/$$unit.json \
	    >$(BUILD)/coverage/$$unit.log || { cat $(BUILD)/coverage/$$unit.log; exit 1; }; \
	done
	$(BUILD)/halfclock coverage $(BUILD)/coverage/*.json --html $(BUILD)/coverage/index.html \
	  --lcov $(BUILD)/coverage/lines.info --require lines=98 --require opcodes=100
