package solve

// Method names an algorithm.
type Method string

// The methods. The empty Method means Auto.
const (
	Auto             Method = "auto"
	Hungarian        Method = "hungarian"
	Imbedding        Method = "imbedding"
	Bradford         Method = "bradford"
	BradfordLowering Method = "bradford-lowering"
	Easterfield      Method = "easterfield"
	Ones             Method = "ones"
	Vlach            Method = "vlach"
	NetworkSimplex   Method = "network-simplex"
)

// Methods lists every method, Auto first.
func Methods() []Method {
	return []Method{Auto, Hungarian, Imbedding, Bradford, BradfordLowering, Easterfield, Ones, Vlach, NetworkSimplex}
}
