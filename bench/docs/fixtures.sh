# shellcheck shell=bash
# What the files in pages/ share. They run in a page's scratch folder.

designs=bench/docs/designs

# Usage: replace FILE OLD NEW
replace() {
    local text
    text=$(<"$1")
    [[ $text == *"$2"* ]] || { echo "$1 does not have: $2" && return 1; }
    printf '%s\n' "${text/"$2"/"$3"}" >"$1"
}

# Usage: users_z80 FOLDER   A sound core with port names of its own, and no map.
users_z80() {
    mkdir core && cp rtl/chips/z80/*.sv "$designs/my_cpu.sv" core && rm -rf "$1" && mv core "$1"
}

# Usage: faulty_daa FOLDER   The bundled Z80 and its map, but DAA adjusts a low digit of 9.
faulty_daa() {
    mkdir -p "$1" && cp rtl/chips/z80/* "$1" &&
        replace "$1/hc_z80_alu.sv" "a_i[3:0] > 4'd9)" "a_i[3:0] > 4'd8)"
}

# Usage: dump BOARD:PART FILE   The built-in contents stand for a user's dump.
dump() { halfclock part "$1" -o "$2"; }

# Usage: program FILE   A boot ROM that jumps to its own start.
program() { printf '\x18\xfe' >"$1"; }

# Usage: ram_map SOURCE
ram_map() { cat "$designs/ram.yaml" && echo "sources: [$1]"; }
