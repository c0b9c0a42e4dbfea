#include "textflag.h"

// To lower a cost twice does no harm, so the last step of a row overlaps the one before it, and leaves no remainder.

// func relaxAVX(costs, source *float64, width int, amount float64)
TEXT ·relaxAVX(SB), NOSPLIT, $0-32
	MOVQ         costs+0(FP), DI
	MOVQ         source+8(FP), SI
	MOVQ         width+16(FP), CX
	VBROADCASTSD amount+24(FP), Y0
	CMPQ         CX, $4
	JLT          single

	// The last four are read first: a read that straddles two recent writes must wait for them.
	SUBQ   $4, CX
	VADDPD (SI)(CX*8), Y0, Y2
	VMINPD (DI)(CX*8), Y2, Y2
	XORQ   AX, AX

four:
	VADDPD  (SI)(AX*8), Y0, Y1
	VMINPD  (DI)(AX*8), Y1, Y1
	VMOVUPD Y1, (DI)(AX*8)
	ADDQ    $4, AX
	CMPQ    AX, CX
	JLT     four
	VMOVUPD Y2, (DI)(CX*8)
	VZEROUPPER
	RET

single:
	VADDSD -8(SI)(CX*8), X0, X1
	VMINSD -8(DI)(CX*8), X1, X1
	VMOVSD X1, -8(DI)(CX*8)
	DECQ   CX
	JNZ    single
	VZEROUPPER
	RET

// func joinAVX(costs *float64, width int, a *float64, aStep int, b *float64, bStep, pairs int, amount float64)
TEXT ·joinAVX(SB), NOSPLIT, $0-64
	MOVQ         costs+0(FP), DI
	MOVQ         width+8(FP), CX
	MOVQ         a+16(FP), R8
	MOVQ         aStep+24(FP), R9
	MOVQ         b+32(FP), R10
	MOVQ         bStep+40(FP), R11
	VBROADCASTSD amount+56(FP), Y0
	SHLQ         $3, R9
	SHLQ         $3, R11
	SUBQ         $4, CX
	JLT          narrow

	// A step takes two fours, the second DX costs after the first. CX is where the next step begins, from the right.
	MOVQ    $4, DX
	CMPQ    CX, DX
	CMOVQLT CX, DX
	SUBQ    DX, CX

step:
	LEAQ    (R8)(CX*8), AX
	LEAQ    (R10)(CX*8), BX
	MOVQ    pairs+48(FP), SI
	VMOVUPD (AX), Y1
	VMOVUPD (AX)(DX*8), Y2
	VADDPD  (BX), Y1, Y1
	VADDPD  (BX)(DX*8), Y2, Y2
	DECQ    SI
	JZ      lower

pair:
	ADDQ    R9, AX
	ADDQ    R11, BX
	VMOVUPD (AX), Y3
	VMOVUPD (AX)(DX*8), Y4
	VADDPD  (BX), Y3, Y3
	VADDPD  (BX)(DX*8), Y4, Y4
	VMINPD  Y3, Y1, Y1
	VMINPD  Y4, Y2, Y2
	DECQ    SI
	JNZ     pair

lower:
	LEAQ    (DI)(CX*8), AX
	VADDPD  Y0, Y1, Y1
	VADDPD  Y0, Y2, Y2
	VMINPD  (AX), Y1, Y1
	VMINPD  (AX)(DX*8), Y2, Y2
	VMOVUPD Y1, (AX)
	VMOVUPD Y2, (AX)(DX*8)
	TESTQ   CX, CX
	JZ      done
	SUBQ    $8, CX
	JGE     step
	XORQ    CX, CX
	JMP     step

	// Fewer than four costs go one by one, from the right.
narrow:
	ADDQ $3, CX

single:
	LEAQ   (R8)(CX*8), AX
	LEAQ   (R10)(CX*8), BX
	MOVQ   pairs+48(FP), SI
	VMOVSD (DI)(CX*8), X1

singlePair:
	VMOVSD (AX), X3
	VADDSD (BX), X3, X3
	VADDSD X0, X3, X3
	VMINSD X3, X1, X1
	ADDQ   R9, AX
	ADDQ   R11, BX
	DECQ   SI
	JNZ    singlePair
	VMOVSD X1, (DI)(CX*8)
	DECQ   CX
	JGE    single

done:
	VZEROUPPER
	RET
