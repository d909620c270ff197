# Fails if a file of csim/ or models/ includes one of a higher layer. docs/architecture.md draws them.

BEGIN {
    count = split("models include,core monitors formats hdl,rigs units run analysis api,cli", layers, " ")
    for (height = 1; height <= count; height++)
        for (i = split(layers[height], folders, ","); i > 0; i--) heights[folders[i]] = height
}

function folder_of(path) {
    sub(/^csim\//, "", path)
    sub(/\/.*/, "", path)
    return path
}

function refuse(why) {
    print FILENAME ":" FNR ": " why
    failed = 1
}

# A name without a folder is a file of Verilator's, or one that is installed or generated beside this.
/^ *# *include "[^"]*\// {
    split($0, quoted, "\"")
    from = folder_of(FILENAME)
    to = folder_of(quoted[2])
    if (!(from in heights) || !(to in heights) || quoted[2] ~ /\.\.\//)
        refuse(quoted[2] " or this file is in no layer")
    else if (from != to && heights[to] >= heights[from])
        refuse(from " may not include " to)
    else if (from == "core" && quoted[2] ~ /^models\/boards\//)
        refuse("core may not know a board")
}

END { exit failed }
