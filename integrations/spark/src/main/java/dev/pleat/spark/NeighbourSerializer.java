package dev.pleat.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.pleat.ncd.Neighbour;

/** A neighbour's form under Kryo. */
final class NeighbourSerializer extends Serializer<Neighbour> {
    static final NeighbourSerializer INSTANCE = new NeighbourSerializer();

    private NeighbourSerializer() {
        super(/* acceptsNull= */ false, /* immutable= */ true);
    }

    @Override
    public void write(Kryo kryo, Output out, Neighbour neighbour) {
        out.writeVarInt(neighbour.index(), true);
        out.writeDouble(neighbour.distance());
    }

    @Override
    public Neighbour read(Kryo kryo, Input in, Class<Neighbour> type) {
        return new Neighbour(in.readVarInt(true), in.readDouble());
    }
}
