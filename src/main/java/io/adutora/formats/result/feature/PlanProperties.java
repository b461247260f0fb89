package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Objects;

/** The properties of a feature that is drawn as part of a plan. Each kind names itself with {@link JsonTypeName}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "kind")
@JsonPropertyOrder("kind")
public sealed interface PlanProperties extends FeatureProperties
        permits PipeProperties,
                StationProperties,
                TankProperties,
                ValveProperties,
                TownProperties,
                SourceProperties,
                PlantProperties,
                HouseProperties,
                AlternativeProperties,
                ReachProperties {
    String id();

    @JsonProperty
    default String kind() {
        return kindOf(getClass());
    }

    static String kindOf(Class<?> type) {
        return Objects.requireNonNull(type.getAnnotation(JsonTypeName.class)).value();
    }
}
