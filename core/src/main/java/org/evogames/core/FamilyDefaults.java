package org.evogames.core;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The name and the parameters that a {@link ModelFamily} takes from its class, unless it states its own. */
final class FamilyDefaults {
    private FamilyDefaults() {}

    static String name(Class<?> family) {
        if (family.isAnonymousClass() || family.isSynthetic()) {
            return "model";
        }
        return family.getSimpleName()
                .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "-")
                .toLowerCase(Locale.ROOT);
    }

    static List<Parameter<?>> parameters(Class<?> family) {
        Set<Parameter<?>> found = new LinkedHashSet<>();
        addFields(family, found);
        return List.copyOf(found);
    }

    private static void addFields(Class<?> type, Set<Parameter<?>> found) {
        if (type.getSuperclass() != null) {
            addFields(type.getSuperclass(), found);
        }
        for (Class<?> implemented : type.getInterfaces()) {
            addFields(implemented, found);
        }
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())
                    && field.getGenericType().getTypeName().contains(Parameter.class.getName())) {
                add(valueOf(field), found);
            }
        }
    }

    private static void add(@Nullable Object value, Set<Parameter<?>> found) {
        if (value instanceof Parameter<?> parameter) {
            found.add(parameter);
        } else if (value instanceof List<?> list) {
            list.forEach(item -> add(item, found));
        } else if (value instanceof Object[] array) {
            add(Arrays.asList(array), found);
        }
    }

    private static @Nullable Object valueOf(Field field) {
        try {
            field.setAccessible(true);
            return field.get(null);
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            Class<?> owner = field.getDeclaringClass();
            throw new InvalidInputException(
                    "the parameters of " + owner.getName() + " cannot be read from its fields: add 'opens "
                            + owner.getPackageName() + ";' to its module-info.java, or override parameters()",
                    e);
        }
    }
}
