# A netlist as Verilog, cell for cell, with a wire for each net. A LUT is written as its truth table,
# which simulates faster than an instance does. Every other cell is an instance.
#
# A pin map cannot place a store in scattered flip-flops, nor in block RAM, whose bits are shuffled.
# So each of $stores (lines of `NAME PATH`) gets a variable store_NAME. The first system clock
# copies that into the cells, and later ones copy the cells back. $memories has the RAMs' sizes.

def net: if type == "number" then "n\(.)" elif . == "1" then "1'b1" else "1'b0" end;
def joined: reverse | "{\(join(", "))}";
def nets: map(net) | joined;
def literal: "\(length)'b\(.)";
def number: reduce (explode[] - 48) as $digit (0; 2 * . + $digit);
def by_name(value): [to_entries[] | ".\(.key)(\(.value | value))"] | join(", ");
def without_contents: with_entries(select(.key | startswith("INIT_") | not));
def instance: "cell\(.index)";

def port_list:
  [to_entries[] | "  \(.value.direction) wire [\(.value.bits | length - 1):0] \(.key)"] | join(",\n");

def port_wiring:
  to_entries[] | (.value.bits | nets) as $nets
  | if .value.direction == "input" then "assign \($nets) = \(.key);"
    else "assign \(.key) = \($nets);" end;

def cell:
  if .type == "SB_LUT4" then
    "assign \(.connections.O[0] | net) = 1'(\(.parameters.LUT_INIT | literal) >> "
    + "\(.connections | .I0 + .I1 + .I2 + .I3 | nets));"
  else
    "\(.type) #(\(.parameters | without_contents | by_name(literal))) "
    + "\(instance) (\(.connections | by_name(nets)));"
  end;

# A store is {declaration, load, save}. Here each word is {name, flip_flops}.
def in_flip_flops($name; $size):
  {declaration: "logic [\(.[0].flip_flops | length - 1):0] \($name)\($size);",
   load: [.[] | .name as $word | .flip_flops | to_entries[] | "\(.value) <= \($word)[\(.key)];"],
   save: map("\(.name) = \(.flip_flops | joined);")};

# Yosys names a RAM's blocks PATH.COPY.N, with a copy for each read port. N counts through a word's
# slices first. Bit L of a block, counted through its slices, is bit L[3:0] reversed of row L[11:4].
def in_blocks($name; $memory):
  ($memory.WIDTH | number) as $width | ($memory.SIZE | number) as $size
  | map((16 / pow(2; [.parameters | .READ_MODE, .WRITE_MODE | number] | max)) as $slice
        | (.name | split(".")[-2:] | map(tonumber)) as [$copy, $n]
        | ($n * $slice / $width | floor * 4096 / $slice) as $first
        | {$copy, writing: (.connections.WCLKE[0] | net), wrote: "\(instance)_wrote",
           each: "for (int l = 0; l < \([4096, $size * $slice] | min); l++)",
           store: "\($name)[\($first) + l / \($slice)][\($n * $slice % $width) + l % \($slice)]",
           block: ("\(instance)\(if .type == "SB_RAM40_4K" then "" else ".RAM" end)"
                   + ".memory[l[11:4]][{l[0], l[1], l[2], l[3]}]")})
  | map(select(.copy == 0)) as $saved
  | {declaration: (["logic [\($width - 1):0] \($name) [\($size)];",
                    ($saved[] | "logic \(.wrote);", "always @(posedge clk) \(.wrote) <= \(.writing);")]
                   | join("\n")),
     load: map("\(.each) \(.block) = \(.store);"),
     save: ($saved | map("if (\(.wrote)) \(.each) \(.store) = \(.block);"))};

def store($design; $cells; $flip_flops):
  split(" ") as [$store, $path] | "store_\($store)" as $name
  | def word($suffix):
      {name: ($name + $suffix),
       flip_flops: ($design.netnames[$path + $suffix].bits
                    | map($flip_flops[net] // error("no flip-flop holds a bit of \($path)")))};
    ($cells | map(select(.name | startswith("\($path)."))
                  | select(.type | startswith("SB_RAM")))) as $blocks
  | ([$design.netnames | keys[] | select(startswith("\($path)["))] | length) as $words
  | if $blocks != [] then $blocks | in_blocks($name; $memories[0].modules[].cells[$path].parameters)
    elif $words > 0 then [word("[\(range($words))]")] | in_flip_flops($name; " [\($words)]")
    elif $design.netnames[$path] then [word("")] | in_flip_flops($name; "")
    else error("the netlist has lost the store \($path)") end;

.modules | to_entries[0] as {key: $top, value: $design}
| ($design.cells | to_entries | to_entries
   | map(.value.value + {name: .value.key,
                         index: (if .value.value.type == "hc_dram_cells" then "_dram" else .key end)})
  ) as $cells
| ($cells | map(select(.type | startswith("SB_DFF"))
                | {key: (.connections.Q[0] | net), value: "\(instance).Q"}) | from_entries) as $flip_flops
| [$stores | split("\n")[] | select(. != "") | store($design; $cells; $flip_flops)] as $kept
| "module \($top)_netlist (\n\($design.ports | port_list));",
  ([$design.ports[].bits[], $cells[].connections[][] | numbers] | unique[] | "wire \(net);"),
  ($design.ports | port_wiring),
  ($cells[] | cell),
  $kept[].declaration,
  "logic loaded = 1'b0;",
  "always @(posedge clk) if (!loaded) begin", $kept[].load[], "loaded <= 1'b1;", "end",
  "always @(negedge clk) if (loaded) begin", $kept[].save[], "end",
  "endmodule"
