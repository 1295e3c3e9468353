// Times LEMON's network simplex on one balanced transport problem in whole
// numbers: lemon FILE ROWS COLUMNS. FILE and the output are as for peer.py.
// Building the graph is not timed.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  std::ifstream file(argv[1], std::ios::binary);
  const int rows = std::atoi(argv[2]), columns = std::atoi(argv[3]);
  auto next = [&file] {
    double number;
    file.read(reinterpret_cast<char*>(&number), sizeof number);
    return static_cast<long long>(number);
  };

  using Graph = lemon::SmartDigraph;
  Graph graph;
  Graph::ArcMap<long long> cost(graph);
  Graph::NodeMap<long long> supply(graph);
  for (int node = 0; node < rows + columns; node++) graph.addNode();
  for (int row = 0; row < rows; row++)
    for (int column = 0; column < columns; column++)
      cost.set(graph.addArc(graph.nodeFromId(row), graph.nodeFromId(rows + column)), next());
  for (int node = 0; node < rows + columns; node++)
    supply.set(graph.nodeFromId(node), node < rows ? next() : -next());
  if (!file) return 1;

  const auto start = std::chrono::steady_clock::now();
  lemon::NetworkSimplex<Graph, long long> simplex(graph);
  if (simplex.costMap(cost).supplyMap(supply).run() != simplex.OPTIMAL) return 1;
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::printf("%.9f %lld\n", took.count(), simplex.totalCost());
}
