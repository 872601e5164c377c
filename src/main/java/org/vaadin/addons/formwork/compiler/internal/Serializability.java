package org.vaadin.addons.formwork.compiler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What a declared type tells about serializing its values. In doubt, a type passes. */
final class Serializability {
    private static final Set<String> CONTAINERS =
            Set.of("java.util.Collection", "java.util.Map", "java.util.concurrent.atomic.AtomicReference");
    private static final Set<String> CUSTOM_FORM =
            Set.of("writeObject", "writeReplace", "writeExternal", "serialPersistentFields");

    /** Other abstract classes pass, since their subclasses may be serializable, as those of Clock are. */
    private static final Set<String> HOPELESS_THOUGH_ABSTRACT = Set.of(
            "java.io.InputStream",
            "java.io.OutputStream",
            "java.io.Reader",
            "java.io.Writer",
            "java.nio.charset.Charset");

    private final Types types;
    private final Elements elements;
    private final List<String> allowed;

    Serializability(Types types, Elements elements, List<String> allowed) {
        this.types = types;
        this.elements = elements;
        this.allowed = allowed;
    }

    boolean isSerializable(@Nullable TypeMirror type) {
        return type != null && namesOf(type).anyMatch("java.io.Serializable"::equals);
    }

    /** The class that keeps a value of this type from being written: its own, or that of its elements. */
    @Nullable
    TypeElement obstacleIn(@Nullable TypeMirror type) {
        if (type == null) {
            return null;
        }
        return switch (type.getKind()) {
            case ARRAY -> obstacleIn(((ArrayType) type).getComponentType());
            case WILDCARD -> obstacleIn(((WildcardType) type).getExtendsBound());
            case DECLARED -> obstacleInClass((DeclaredType) type);
            default -> null;
        };
    }

    private @Nullable TypeElement obstacleInClass(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        String name = element.getQualifiedName().toString();
        if (isAllowed(type)) {
            return null;
        }
        boolean open = name.equals("java.lang.Object")
                || element.getKind().isInterface()
                || (element.getModifiers().contains(Modifier.ABSTRACT) && !HOPELESS_THOUGH_ABSTRACT.contains(name))
                || element.getPermittedSubclasses().stream().anyMatch(this::isSerializable)
                || supertypes(type).anyMatch(Serializability::hasMissingSupertype);
        if (!open && !isSerializable(type)) {
            return element;
        }
        if (name.startsWith("java.") && namesOf(type).anyMatch(CONTAINERS::contains)) {
            return type.getTypeArguments().stream()
                    .map(this::obstacleIn)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        return null;
    }

    boolean isAllowed(TypeMirror type) {
        return namesOf(type)
                .anyMatch(name -> allowed.stream()
                        .anyMatch(entry -> entry.endsWith(".*")
                                // Or java.* would allow everything, by way of Object.
                                ? name.startsWith(entry.substring(0, entry.length() - 1))
                                        && !name.equals("java.lang.Object")
                                : name.equals(entry)));
    }

    /** Whether the class decides for itself what is written, so that its fields tell nothing. */
    boolean writesItself(TypeElement type) {
        return elements.getAllMembers(type).stream().anyMatch(Serializability::isCustomForm);
    }

    /** The fields that are written with an instance, as far as the application can change them. */
    List<VariableElement> writtenFields(TypeElement type) {
        List<VariableElement> fields = new ArrayList<>();
        supertypes(type.asType())
                .filter(owner -> owner.getKind().isClass() && isSerializable(owner.asType()))
                .filter(owner -> owner.equals(type) || !isFramework(owner))
                .filter(owner -> owner.getEnclosedElements().stream().noneMatch(Serializability::isCustomForm))
                .forEach(owner -> fields.addAll(ElementFilter.fieldsIn(owner.getEnclosedElements())));
        fields.removeIf(field -> field.getModifiers().contains(Modifier.STATIC)
                || field.getModifiers().contains(Modifier.TRANSIENT));
        return fields;
    }

    private static boolean hasMissingSupertype(TypeElement type) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .anyMatch(supertype -> supertype.getKind() == TypeKind.ERROR);
    }

    private static boolean isCustomForm(Element member) {
        return CUSTOM_FORM.contains(member.getSimpleName().toString());
    }

    private static boolean isFramework(TypeElement type) {
        return type.getQualifiedName().toString().matches("(java|com\\.vaadin)\\..*");
    }

    private Stream<String> namesOf(TypeMirror type) {
        return supertypes(type).map(element -> element.getQualifiedName().toString());
    }

    /** The type's own class, and all above it. */
    private Stream<TypeElement> supertypes(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED && type.getKind() != TypeKind.INTERSECTION) {
            return Stream.empty();
        }
        Stream<TypeElement> above = types.directSupertypes(type).stream().flatMap(this::supertypes);
        return type.getKind() == TypeKind.DECLARED
                ? Stream.concat(Stream.of((TypeElement) types.asElement(type)), above)
                : above;
    }
}
