package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the moves that cannot all hold, because each puts a node into another that was put into it. Everybody must come to the same result,
 * whatever order the moves arrived in: in each cycle, the moved node with the greatest id goes back to where it was made.
 */
final class Cycles {
    private Cycles() {}

    /** @param moved the nodes whose wanted parent is not their original one */
    static Set<Node> reverted(Collection<Node> moved, Map<String, Node> nodes) {
        Set<Node> reverted = new HashSet<>();
        Set<Node> settled = new HashSet<>();
        for (Node start : moved) {
            List<Node> way = new ArrayList<>();
            Set<Node> onWay = new HashSet<>();
            Node node = start;
            while (node != null && !settled.contains(node)) {
                if (onWay.add(node)) {
                    way.add(node);
                    node = nodes.get(Node.parent(reverted.contains(node) ? node.original : node.wanted));
                    continue;
                }
                Optional<Node> loser = way.subList(way.indexOf(node), way.size()).stream()
                        .filter(member -> moved.contains(member) && !reverted.contains(member))
                        .max(Comparator.comparing(member -> member.id));
                if (loser.isEmpty()) {
                    break;
                }
                reverted.add(loser.get());
                way.clear();
                onWay.clear();
                node = start;
            }
            settled.addAll(way);
        }
        return reverted;
    }
}
