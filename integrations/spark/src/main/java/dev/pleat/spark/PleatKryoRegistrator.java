package dev.pleat.spark;

import com.esotericsoftware.kryo.Kryo;
import dev.pleat.ncd.Neighbour;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * For {@code spark.kryo.registrator}. {@link SparkNcd} works under Kryo without it. It is needed to send a
 * {@link Neighbour} outside the list that it came in, and where {@code spark.kryo.registrationRequired} is set.
 */
public final class PleatKryoRegistrator implements KryoRegistrator {
    /** Called by Spark. */
    public PleatKryoRegistrator() {}

    @Override
    public void registerClasses(Kryo kryo) {
        kryo.register(Neighbour.class, NeighbourSerializer.INSTANCE);
        List.of(NeighbourList.class, Neighbour[].class, Object[].class).forEach(kryo::register);
    }
}
