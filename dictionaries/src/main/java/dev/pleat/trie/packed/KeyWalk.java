package dev.pleat.trie.packed;

import dev.pleat.trie.packed.PackedKeys.Guide;
import java.util.ArrayDeque;
import java.util.Deque;

/** One walk over the keys in order, which leaves out the nodes that its guide turns down. */
final class KeyWalk extends KeyBuffer {
    /** A branch still to be taken, whose keys share the first {@code depth} bytes of the buffer. */
    private record Branch(int depth, int firstByte, int place, int firstId, int count) {}

    private final Guide guide;
    private final Deque<Branch> pending = new ArrayDeque<>();

    KeyWalk(PackedKeys keys, Guide guide) {
        super(keys);
        this.guide = guide;
    }

    void run() {
        visitNode(keys.root, 0);
        while (!pending.isEmpty()) {
            Branch branch = pending.pop();
            length = branch.depth();
            appendByte(branch.firstByte());
            if (branch.count() <= keys.runKeys) {
                visitRun(branch);
            } else if (guide.admits(key, branch.depth(), length)) {
                visitNode(branch.place(), branch.firstId());
            }
        }
    }

    private void visitNode(int place, int firstId) {
        Node node = Node.at(keys.tree, place);
        if (node.hasLabel()) {
            int kept = length;
            moveTo(node.labelPlace());
            appendText();
            if (!guide.admits(key, kept, length)) {
                return;
            }
        }
        if (node.isKey()) {
            guide.found(firstId, key, length);
        }
        for (int i = node.branches() - 1; i >= 0; i--) {
            pending.push(new Branch(
                    length, node.firstByte(i), node.placeOf(i), firstId + node.keysBefore(i), node.keysIn(i)));
        }
    }

    private void visitRun(Branch run) {
        moveTo(run.place());
        appendText();
        for (int i = 0; i < run.count(); i++) {
            int kept = i == 0 ? run.depth() : nextInRun(run.depth());
            if (guide.admits(key, kept, length)) {
                guide.found(run.firstId() + i, key, length);
            }
        }
    }
}
