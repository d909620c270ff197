; Random numbers for the assembler. The includer defines SEED, which must not be 0.

drawn	defl	SEED

; A 16-bit xorshift.
draw	macro
drawn	defl	drawn xor (drawn shl 7)
drawn	defl	drawn xor (drawn shr 9)
drawn	defl	drawn xor (drawn shl 8)
	endm

; Draws, and sets `choice` to a number below `count` that is not tied to any bit of `drawn`.
pick	macro	count
	draw
choice	defl	(drawn * 40503 shr 7) mod (count)
	endm
