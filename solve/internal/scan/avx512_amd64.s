#include "textflag.h"

// FOLD64 leaves the least of Z0's 64-bit lanes in each of them, FOLD32 likewise.
#define FOLD64(MIN) \
	VSHUFI64X2 $0x4e, Z0, Z0, Z1; \
	MIN        Z1, Z0, Z0;        \
	VSHUFI64X2 $0xb1, Z0, Z0, Z1; \
	MIN        Z1, Z0, Z0;        \
	VPSHUFD    $0x4e, Z0, Z1;     \
	MIN        Z1, Z0, Z0

#define FOLD32(MIN) \
	FOLD64(MIN);           \
	VPSHUFD $0xb1, Z0, Z1; \
	MIN     Z1, Z0, Z0

// LEAST runs over CX costs at SI, each of SIZE bytes, and prices at DI. Z8 holds
// the mark of an absent cost. The result is in AX.
#define LEAST(LOAD, SIZE) \
	VPTERNLOGQ $0xff, Z0, Z0, Z0; \
	VPSRLQ     $1, Z0, Z0;        \
	XORQ       AX, AX;            \
loop:                             \
	LOAD       (SI)(AX*SIZE), Z1; \
	VPCMPQ     $4, Z8, Z1, K1;    \
	VPSUBQ     (DI)(AX*8), Z1, Z1; \
	VPMINSQ    Z1, Z0, K1, Z0;    \
	ADDQ       $8, AX;            \
	CMPQ       AX, CX;            \
	JLT        loop;              \
	FOLD64(VPMINSQ);              \
	VMOVQ      X0, AX;            \
	VZEROUPPER

// func least32AVX512(costs, prices unsafe.Pointer, n int) int64
TEXT ·least32AVX512(SB), NOSPLIT, $0-32
	MOVQ         costs+0(FP), SI
	MOVQ         prices+8(FP), DI
	MOVQ         n+16(FP), CX
	MOVQ         $0x7fffffff, AX
	VPBROADCASTQ AX, Z8
	LEAST(VPMOVSXDQ, 4)
	MOVQ         AX, ret+24(FP)
	RET

// func least64AVX512(costs, prices unsafe.Pointer, n int) int64
TEXT ·least64AVX512(SB), NOSPLIT, $0-32
	MOVQ         costs+0(FP), SI
	MOVQ         prices+8(FP), DI
	MOVQ         n+16(FP), CX
	MOVQ         $0x7fffffffffffffff, AX
	VPBROADCASTQ AX, Z8
	LEAST(VMOVDQU64, 8)
	MOVQ         AX, ret+24(FP)
	RET

// RELAX runs over CX bytes of keys at DI, costs at SI and prices at DX. Z8 holds
// Absent and Z9 the offset. It leaves each lane's least key in Z0, taking them
// as unsigned so that Settled is the greatest. The last vector, at BX, may
// overlap the one before, since relaxing twice does no harm.
#define RELAX(CMP, ADD, SUB, MINS, MINU) \
	VMOVDQA64 Z8, Z0;             \
	LEAQ      -64(CX), BX;        \
	XORQ      AX, AX;             \
loop:                             \
	VMOVDQU64 (SI)(AX*1), Z1;     \
	VMOVDQU64 (DI)(AX*1), Z2;     \
	CMP       $4, Z8, Z1, K1;     \
	SUB       (DX)(AX*1), Z9, Z3; \
	ADD       Z1, Z1, Z1;         \
	ADD       Z3, Z1, Z1;         \
	MINS      Z1, Z2, K1, Z2;     \
	VMOVDQU64 Z2, (DI)(AX*1);     \
	MINU      Z2, Z0, Z0;         \
	ADDQ      $64, AX;            \
	CMPQ      AX, BX;             \
	JLE       loop;               \
	CMPQ      AX, CX;             \
	MOVQ      BX, AX;             \
	JLT       loop

// func relax32AVX512(keys, costs, prices unsafe.Pointer, n int, offset int64) int64
TEXT ·relax32AVX512(SB), NOSPLIT, $0-48
	MOVQ         keys+0(FP), DI
	MOVQ         costs+8(FP), SI
	MOVQ         prices+16(FP), DX
	MOVQ         n+24(FP), CX
	SHLQ         $2, CX
	MOVQ         offset+32(FP), AX
	VPBROADCASTD AX, Z9
	MOVQ         $0x7fffffff, AX
	VPBROADCASTD AX, Z8
	RELAX(VPCMPD, VPADDD, VPSUBD, VPMINSD, VPMINUD)
	FOLD32(VPMINUD)
	VMOVD        X0, AX
	MOVQ         AX, ret+40(FP)
	VZEROUPPER
	RET

// func relax64AVX512(keys, costs, prices unsafe.Pointer, n int, offset int64) int64
TEXT ·relax64AVX512(SB), NOSPLIT, $0-48
	MOVQ         keys+0(FP), DI
	MOVQ         costs+8(FP), SI
	MOVQ         prices+16(FP), DX
	MOVQ         n+24(FP), CX
	SHLQ         $3, CX
	VPBROADCASTQ offset+32(FP), Z9
	MOVQ         $0x7fffffffffffffff, AX
	VPBROADCASTQ AX, Z8
	RELAX(VPCMPQ, VPADDQ, VPSUBQ, VPMINSQ, VPMINUQ)
	FOLD64(VPMINUQ)
	VMOVQ        X0, ret+40(FP)
	VZEROUPPER
	RET

// INDEX looks for Z8 among CX keys at SI, two vectors of LANES at a time, and
// leaves in AX its place, or CX.
#define INDEX(CMPEQ, SIZE, LANES) \
	XORQ     AX, AX;                  \
loop:                                 \
	CMPEQ    (SI)(AX*SIZE), Z8, K1;   \
	CMPEQ    64(SI)(AX*SIZE), Z8, K2; \
	KORTESTW K1, K2;                  \
	JNE      found;                   \
	ADDQ     $(2*LANES), AX;          \
	CMPQ     AX, CX;                  \
	JLT      loop;                    \
	JMP      out;                     \
found:                                \
	KMOVW    K1, BX;                  \
	KMOVW    K2, DX;                  \
	SHLL     $LANES, DX;              \
	ORL      DX, BX;                  \
	BSFL     BX, BX;                  \
	ADDQ     BX, AX;                  \
out:                                  \
	VZEROUPPER

// func index32AVX512(keys unsafe.Pointer, n int, key int64) int
TEXT ·index32AVX512(SB), NOSPLIT, $0-32
	MOVQ         keys+0(FP), SI
	MOVQ         n+8(FP), CX
	MOVQ         key+16(FP), AX
	VPBROADCASTD AX, Z8
	INDEX(VPCMPEQD, 4, 16)
	MOVQ         AX, ret+24(FP)
	RET

// func index64AVX512(keys unsafe.Pointer, n int, key int64) int
TEXT ·index64AVX512(SB), NOSPLIT, $0-32
	MOVQ         keys+0(FP), SI
	MOVQ         n+8(FP), CX
	VPBROADCASTQ key+16(FP), Z8
	INDEX(VPCMPEQQ, 8, 8)
	MOVQ         AX, ret+24(FP)
	RET
