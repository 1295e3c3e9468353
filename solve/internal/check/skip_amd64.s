#include "textflag.h"

// func skipAVX2(costs []int32, u int64, v []int64) int
TEXT ·skipAVX2(SB), NOSPLIT, $0-64
	MOVQ         costs_base+0(FP), SI
	MOVQ         costs_len+8(FP), CX
	ANDQ         $-8, CX
	VPBROADCASTQ u+24(FP), Y8
	MOVQ         v_base+32(FP), DI
	XORQ         AX, AX

loop:
	VPMOVSXDQ (SI)(AX*4), Y0
	VPMOVSXDQ 16(SI)(AX*4), Y1
	VPADDQ    (DI)(AX*8), Y8, Y2
	VPADDQ    32(DI)(AX*8), Y8, Y3
	VPCMPGTQ  Y0, Y2, Y0           // u + v > cost
	VPCMPGTQ  Y1, Y3, Y1
	VPOR      Y1, Y0, Y0
	VPMOVMSKB Y0, BX
	TESTL     BX, BX
	JNE       out
	ADDQ      $8, AX
	CMPQ      AX, CX
	JLT       loop

out:
	MOVQ AX, ret+56(FP)
	VZEROUPPER
	RET
