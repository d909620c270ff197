# Puts a netlist into a package, for nextpnr. No cell of the netlist changes; these are added:
# - a three-state pad for each pin that has a PIN_oe;
# - a shift register for the settings, which are too many for pins;
# - a divider for the clock enables, so that their paths are timed.
# The DRAM's port becomes pins. Probes, and what only tells a simulated DRAM how to decay, lead
# nowhere, but nextpnr still places the logic behind them.

def cell(type; inputs; outputs): {
  type: type,
  port_directions: ((inputs | map_values("input")) + (outputs | map_values("output"))),
  connections: (inputs + outputs | map_values([.]))
};

# Applies `step` to each of `items` with a net number that is not yet in use, as [item, net].
def with_new_net(items; step):
  reduce items as $item (.; .last_net += 1 | [., $item, .last_net] | step);

def drop_probes: .ports |= with_entries(select(.key | test("^(cpu|net)_") | not));

def is_dram: .type | startswith("hc_dram_");

def dram_pins:
  .ports += ([.cells[] | select(is_dram) | .type as $type | .connections | to_entries[]
              | select(.key | test("_o$|^(read|write|address|data)_i$"))
              | select($type == "hc_dram_cells" or (.key | endswith("_o")))
              | {key: "dram_\(.key)",
                 value: {direction: (if .key | endswith("_o") then "input" else "output" end),
                         bits: .value}}] | from_entries)
  | .cells |= with_entries(select(.value | is_dram | not));

def three_state_pads:
  .ports as $ports
  | with_new_net(
      $ports | keys[] | select($ports["\(.)_oe"]) as $pin
      | $ports[$pin].bits | keys[] | {pin: $pin, bit: .};
      . as [$design, {$pin, $bit}, $net] | $ports["\($pin)_oe"].bits as $enable | $design
      | .cells["pad_\($pin)_\($bit)"] =
          cell("$_TBUF_"; {A: $ports[$pin].bits[$bit], E: ($enable[$bit] // $enable[0])}; {Y: $net})
      | .ports[$pin].bits[$bit] = $net
      | del(.ports["\($pin)_oe"]));

def is_setting: .key | startswith("set_");

def settings_register:
  [.ports | to_entries[] | select(is_setting) | .value.bits[]] as $bits
  | if $bits == [] then . else
      (.last_net + 1) as $data | (.last_net + 2) as $shift | .last_net += 2
      | .ports |= with_entries(select(is_setting | not))
      | .ports.settings_data = {direction: "input", bits: [$data]}
      | .ports.settings_shift = {direction: "input", bits: [$shift]}
      | reduce ($bits | keys[]) as $n (.;
          .cells["setting_\($n)"] = cell("SB_DFFE";
            {C: .ports.clk.bits[0], E: $shift, D: ([$data] + $bits)[$n]}; {Q: $bits[$n]}))
    end;

def enable_divider:
  if .ports.ce_rise | not then . else
    .ports.ce_rise.bits[0] as $rise | (.ports.ce_fall.bits[0] // .last_net + 1) as $fall
    | .last_net += 1
    | .cells.enable_fall = cell("SB_DFF"; {C: .ports.clk.bits[0], D: $rise}; {Q: $fall})
    | .cells.enable_rise = cell("SB_LUT4"; {I0: $fall, I1: "0", I2: "0", I3: "0"}; {O: $rise})
        + {parameters: {LUT_INIT: "0101010101010101"}}
    | del(.ports.ce_rise, .ports.ce_fall)
  end;

.modules[] |= (
  .last_net = ([.netnames[].bits[] | numbers] | max)
  | drop_probes | dram_pins | three_state_pads | settings_register | enable_divider
  | del(.last_net))
