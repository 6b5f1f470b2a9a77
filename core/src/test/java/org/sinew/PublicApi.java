package org.sinew;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.sinew.graph.Graph;

/** What plug-ins may rely on: the visible parts of the classes that are marked stable, less those marked internal. */
final class PublicApi {
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;

    private PublicApi() {}

    static List<Class<?>> types() {
        return new ClassFileImporter()
                .importUrl(Graph.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .filter(type -> type.isTopLevelClass() && type.isAnnotatedWith(API.class))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> !isInternal(type))
                        .flatMap(PublicApi::withNested)
                        .sorted(Comparator.comparing(Class::getName))
                        .toList();
    }

    /** One line for the type, and one for each of its members. Each starts with the type's name. */
    static List<String> describe(Class<?> type) {
        boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
        Stream<String> members = Stream.of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic() && !isInternal(member))
                .filter(member ->
                        !member.getName().matches(type.isEnum() ? "values|valueOf" : "toString|equals|hashCode"))
                .map(member -> describe(member, extensible));
        Stream<String> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent ->
                        !(parent instanceof Class<?> named && isOurs(named) && !named.isAnnotationPresent(API.class)))
                .map(Type::getTypeName)
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .map(name -> "is a " + name);
        return Stream.of(Stream.of(type.isInterface() ? "interface" : "class"), parents, members.sorted())
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line)
                .toList();
    }

    private static String describe(Member member, boolean extensible) {
        int shown = member.getModifiers() & (SHOWN | (extensible && member instanceof Method ? Modifier.FINAL : 0));
        String modifiers = shown == 0 ? "" : " " + Modifier.toString(shown);
        if (member instanceof Field field) {
            return field.getName() + " " + field.getGenericType().getTypeName() + modifiers;
        }
        String parameters = Arrays.stream(((Executable) member).getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? method.getName() + parameters + " "
                        + method.getGenericReturnType().getTypeName() + modifiers
                : "new" + parameters + modifiers;
    }

    private static Stream<Class<?>> withNested(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Arrays.stream(type.getDeclaredClasses())
                        .filter(nested -> isVisible(nested.getModifiers()) && !isInternal(nested))
                        .flatMap(PublicApi::withNested));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isInternal(AnnotatedElement element) {
        API mark = element.getAnnotation(API.class);
        return mark != null && mark.status() != API.Status.STABLE;
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.sinew.");
    }
}
