#include "textflag.h"

// MIN64 sets each 64-bit lane of LEAST to the lesser of itself and NET's.
#define MIN64(NET, LEAST, SCRATCH) \
	VPCMPGTQ  NET, LEAST, SCRATCH; \
	VPBLENDVB SCRATCH, NET, LEAST, LEAST

// LEAST4 takes four costs and prices into LEAST. Y8 holds the mark of an absent
// cost and Y9 the greatest int64.
#define LEAST4(COSTS, PRICES, LEAST) \
	VPMOVSXDQ COSTS, Y2;      \
	VPCMPEQQ  Y8, Y2, Y3;     \
	VPSUBQ    PRICES, Y2, Y2; \
	VPBLENDVB Y3, Y9, Y2, Y2; \
	MIN64(Y2, LEAST, Y3)

// func least32AVX2(costs, prices unsafe.Pointer, n int) int64
TEXT ·least32AVX2(SB), NOSPLIT, $0-32
	MOVQ     costs+0(FP), SI
	MOVQ     prices+8(FP), DI
	MOVQ     n+16(FP), CX
	VPCMPEQD Y9, Y9, Y9
	VPSRLQ   $33, Y9, Y8
	VPSRLQ   $1, Y9, Y9
	VMOVDQA  Y9, Y0
	VMOVDQA  Y9, Y1
	XORQ     AX, AX

loop:
	LEAST4((SI)(AX*4), (DI)(AX*8), Y0)
	LEAST4(16(SI)(AX*4), 32(DI)(AX*8), Y1)
	ADDQ $8, AX
	CMPQ AX, CX
	JLT  loop

	MIN64(Y1, Y0, Y3)
	VEXTRACTI128 $1, Y0, X1
	MIN64(X1, X0, X3)
	VPSHUFD      $0x4e, X0, X1
	MIN64(X1, X0, X3)
	VMOVQ        X0, ret+24(FP)
	VZEROUPPER
	RET

// RELAX8 relaxes the eight keys that lie AT bytes beyond index AX, and takes
// them into LEAST as unsigned, so that Settled is the greatest. Y8 holds Absent
// and Y9 the offset.
#define RELAX8(AT, LEAST) \
	VMOVDQU   AT(SI)(AX*4), Y2;     \
	VPCMPEQD  Y8, Y2, Y3;           \
	VPSUBD    AT(DX)(AX*4), Y9, Y4; \
	VPADDD    Y2, Y2, Y2;           \
	VPADDD    Y4, Y2, Y2;           \
	VPBLENDVB Y3, Y8, Y2, Y2;       \
	VPMINSD   AT(DI)(AX*4), Y2, Y2; \
	VMOVDQU   Y2, AT(DI)(AX*4);     \
	VPMINUD   Y2, LEAST, LEAST

// func relax32AVX2(keys, costs, prices unsafe.Pointer, n int, offset int64) int64
TEXT ·relax32AVX2(SB), NOSPLIT, $0-48
	MOVQ         keys+0(FP), DI
	MOVQ         costs+8(FP), SI
	MOVQ         prices+16(FP), DX
	MOVQ         n+24(FP), CX
	VMOVQ        offset+32(FP), X9
	VPBROADCASTD X9, Y9
	VPCMPEQD     Y8, Y8, Y8
	VPSRLD       $1, Y8, Y8
	VMOVDQA      Y8, Y0
	VMOVDQA      Y8, Y1
	LEAQ         -16(CX), BX
	XORQ         AX, AX

loop:
	RELAX8(0, Y0)
	RELAX8(32, Y1)
	ADDQ $16, AX
	CMPQ AX, BX
	JLE  loop
	CMPQ AX, CX
	MOVQ BX, AX // the last sixteen, even if some have been relaxed already
	JLT  loop

	VPMINUD      Y1, Y0, Y0
	VEXTRACTI128 $1, Y0, X1
	VPMINUD      X1, X0, X0
	VPSHUFD      $0x4e, X0, X1
	VPMINUD      X1, X0, X0
	VPSHUFD      $0xb1, X0, X1
	VPMINUD      X1, X0, X0
	VMOVD        X0, AX
	MOVQ         AX, ret+40(FP)
	VZEROUPPER
	RET

// func index32AVX2(keys unsafe.Pointer, n int, key int64) int
TEXT ·index32AVX2(SB), NOSPLIT, $0-32
	MOVQ         keys+0(FP), SI
	MOVQ         n+8(FP), CX
	VMOVQ        key+16(FP), X8
	VPBROADCASTD X8, Y8
	XORQ         AX, AX

loop:
	VPCMPEQD  (SI)(AX*4), Y8, Y0
	VPCMPEQD  32(SI)(AX*4), Y8, Y1
	VPOR      Y1, Y0, Y2
	VPMOVMSKB Y2, BX
	TESTL     BX, BX
	JNE       found
	ADDQ      $16, AX
	CMPQ      AX, CX
	JLT       loop
	JMP       out

found:
	VMOVMSKPS Y0, BX
	VMOVMSKPS Y1, DX
	SHLL      $8, DX
	ORL       DX, BX
	BSFL      BX, BX
	ADDQ      BX, AX

out:
	MOVQ AX, ret+24(FP)
	VZEROUPPER
	RET
