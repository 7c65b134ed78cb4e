package dev.pleat.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.pleat.ncd.Neighbour;
import java.util.ArrayList;

/** A list that writes itself under Kryo, with no setting, since Spark's Kryo cannot write a record. */
final class NeighbourList extends ArrayList<Neighbour> implements KryoSerializable {
    private static final long serialVersionUID = 1L;

    @Override
    public void write(Kryo kryo, Output out) {
        out.writeVarInt(size(), true);
        forEach(neighbour -> NeighbourSerializer.INSTANCE.write(kryo, out, neighbour));
    }

    @Override
    public void read(Kryo kryo, Input in) {
        for (int left = in.readVarInt(true); left > 0; left--) {
            add(NeighbourSerializer.INSTANCE.read(kryo, in, Neighbour.class));
        }
    }
}
