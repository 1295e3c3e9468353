#include "textflag.h"

// func narrowAVX2(scaled []int32, costs []float64, factor, tolerance float64) (done int, largest float64)
TEXT ·narrowAVX2(SB), NOSPLIT, $0-80
	MOVQ         scaled_base+0(FP), DI
	MOVQ         costs_base+24(FP), SI
	MOVQ         costs_len+32(FP), CX
	ANDQ         $-4, CX
	VBROADCASTSD factor+48(FP), Y8
	VBROADCASTSD tolerance+56(FP), Y9
	VPCMPEQD     Y10, Y10, Y10
	VPSRLD       $1, X10, X11
	VCVTDQ2PD    X11, Y11               // Absent32
	VPSRLQ       $1, Y10, Y10           // all but the sign bit
	VXORPD       Y12, Y12, Y12          // largest
	XORQ         AX, AX

loop:
	VMOVUPD    (SI)(AX*8), Y0
	VSUBPD     Y0, Y0, Y1
	VCMPPD     $3, Y1, Y1, Y1     // absent: cost − cost is NaN
	VMULPD     Y8, Y0, Y0         // product
	VROUNDPD   $8, Y0, Y2         // whole
	VSUBPD     Y2, Y0, Y0
	VANDPD     Y10, Y0, Y0        // |product − whole|
	VANDPD     Y10, Y2, Y3        // |whole|
	VMULPD     Y9, Y3, Y4
	VCMPPD     $2, Y4, Y0, Y0     // near
	VORPD      Y1, Y0, Y0
	VMOVMSKPD  Y0, BX
	CMPL       BX, $15
	JNE        out
	VANDNPD    Y3, Y1, Y3
	VMAXPD     Y3, Y12, Y12
	VBLENDVPD  Y1, Y11, Y2, Y2
	VCVTPD2DQY Y2, X2
	VMOVDQU    X2, (DI)(AX*4)
	ADDQ       $4, AX
	CMPQ       AX, CX
	JLT        loop

out:
	VEXTRACTF128 $1, Y12, X0
	VMAXPD       X0, X12, X0
	VPERMILPD    $1, X0, X1
	VMAXSD       X1, X0, X0
	VMOVSD       X0, largest+72(FP)
	MOVQ         AX, done+64(FP)
	VZEROUPPER
	RET
