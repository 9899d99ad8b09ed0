package org.vvf.experiments.study.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vvf.Fleet;
import org.vvf.InputException;
import org.vvf.Layout;
import org.vvf.internal.layout.Fleets;

/** A stored layout: a list of its coordinates, or if it names its UAVs an object with theirs. */
final class StoredLayouts {
  @SuppressWarnings("ArrayRecordComponent") // Only carried from and to a file.
  record Mixed(double @Nullable [] xy, double @Nullable [] radii, double @Nullable [] altitudes) {}

  private StoredLayouts() {}

  static SimpleModule module() {
    return new SimpleModule()
        .addSerializer(Layout.class, new Writer())
        .addDeserializer(Layout.class, new Reader());
  }

  private static final class Writer extends JsonSerializer<Layout> {
    @Override
    public void serialize(Layout layout, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      Fleet fleet = layout.fleet();
      provider.defaultSerializeValue(
          fleet == null
              ? layout.toArray()
              : new Mixed(layout.toArray(), Fleets.radii(fleet), Fleets.altitudes(fleet)),
          json);
    }
  }

  private static final class Reader extends JsonDeserializer<Layout> {
    @Override
    public Layout deserialize(JsonParser json, DeserializationContext context) throws IOException {
      try {
        if (!json.isExpectedStartObjectToken()) {
          return Layout.of(context.readValue(json, double[].class));
        }
        Mixed mixed = context.readValue(json, Mixed.class);
        if (mixed.xy() == null || mixed.radii() == null || mixed.altitudes() == null) {
          throw JsonMappingException.from(json, "a list of a layout is null");
        }
        return Layout.of(mixed.xy()).withFleet(Fleet.of(mixed.radii(), mixed.altitudes()));
      } catch (InputException damaged) {
        throw JsonMappingException.from(json, "not a layout", damaged);
      }
    }
  }
}
