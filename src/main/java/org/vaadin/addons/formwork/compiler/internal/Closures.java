package org.vaadin.addons.formwork.compiler.internal;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Visits the serializable lambdas, method references and unnamed or local classes of one top-level class. */
final class Closures extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final String SUPPRESSION = "UnserializableCapture";

    /** These take a serializable command, but a session never stores it. */
    private static final Set<String> NEVER_STORING = Set.of(
            "com.vaadin.flow.component.UI.access",
            "com.vaadin.flow.component.UI.accessSynchronously",
            "com.vaadin.flow.server.VaadinSession.access",
            "com.vaadin.flow.server.VaadinSession.accessSynchronously",
            "com.vaadin.flow.signals.Signal.runInTransaction",
            "com.vaadin.flow.signals.Signal.runWithoutTransaction",
            "com.vaadin.flow.signals.Signal.untracked",
            "com.vaadin.flow.signals.local.ValueSignal.update",
            "com.vaadin.flow.signals.local.ValueSignal.modify",
            "com.vaadin.flow.signals.shared.SharedValueSignal.update");

    /** A session is stored without its service, and so without the service's listeners. */
    private static final String SERVICE = "com.vaadin.flow.server.VaadinService";

    private static final String FOR_LOCAL =
            "Look it up when needed, keep it in a static or transient field," + " or use a SerializerSignal.";
    private static final String FOR_FIELD =
            "Make the field transient or static, look it up when needed," + " or use a SerializerSignal.";
    private static final String FOR_RECEIVER = "A method reference keeps its receiver, even one from a static or"
            + " transient field. Write a lambda that reads such a field or looks the value up when needed,"
            + " or use a SerializerSignal.";
    private static final String FOR_THIS =
            "Make that class Serializable, move the code to a static method," + " or look the instance up when needed.";

    private final Trees trees;
    private final Serializability rules;

    private final List<Finding> findings = new ArrayList<>();

    /** A field that only comes along with this is reported once, and not at all if some closure names it. */
    private final Map<Element, Finding> carriedFields = new LinkedHashMap<>();

    private final Set<Element> namedFields = new HashSet<>();
    private final Set<Element> knownSerializable = new HashSet<>();
    private final Set<Element> plainLambdas = new HashSet<>();

    Closures(Trees trees, Serializability rules) {
        this.trees = trees;
        this.rules = rules;
    }

    List<Finding> check(TreePath type) {
        scan(type, null);
        carriedFields.keySet().removeAll(namedFields);
        carriedFields.values().forEach(this::report);
        return findings;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        // A captured local never changes, so what it starts with can say more than its declared type.
        if (tree.getInitializer() != null) {
            TypeMirror value = trees.getTypeMirror(new TreePath(getCurrentPath(), tree.getInitializer()));
            Element variable = trees.getElement(getCurrentPath());
            if (variable != null
                    && variable.getKind() == ElementKind.LOCAL_VARIABLE
                    && rules.isSerializable(value)
                    && variable.asType() instanceof DeclaredType declared
                    && declared.asElement().equals(rules.obstacleIn(declared))) {
                knownSerializable.add(variable);
            }
            if (variable != null
                    && variable.getKind() == ElementKind.LOCAL_VARIABLE
                    && (tree.getInitializer() instanceof LambdaExpressionTree
                            || tree.getInitializer() instanceof MemberReferenceTree)
                    && !rules.isSerializable(variable.asType())
                    && !rules.isAllowed(variable.asType())) {
                plainLambdas.add(variable);
            }
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
        if (mayBeStored(getCurrentPath())) {
            checkCode("lambda");
        }
        return super.visitLambdaExpression(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
        if (mayBeStored(getCurrentPath())) {
            TreePath receiver = new TreePath(getCurrentPath(), tree.getQualifierExpression());
            Element element = trees.getElement(receiver);
            if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW || Captures.isThis(receiver.getLeaf())) {
                checkCode("method reference");
            } else if (!(element instanceof TypeElement || element instanceof TypeParameterElement)
                    && !(receiver.getLeaf() instanceof ArrayTypeTree)) {
                String subject = "'" + receiver.getLeaf() + "'";
                report(judge(
                        "method reference", receiver, element, trees.getTypeMirror(receiver), subject, FOR_RECEIVER));
            }
        }
        return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        TreePath path = getCurrentPath();
        if (trees.getElement(path) instanceof TypeElement type
                && type.getKind() == ElementKind.CLASS
                && (type.getNestingKind() == NestingKind.ANONYMOUS || type.getNestingKind() == NestingKind.LOCAL)
                && rules.isSerializable(type.asType())
                && !rules.writesItself(type)) {
            boolean anonymous = type.getNestingKind() == NestingKind.ANONYMOUS;
            if (!anonymous || mayBeStored(path.getParentPath())) {
                String closure = anonymous ? "anonymous class" : "local class";
                Captures captures = new Captures(trees, path);
                checkLocals(closure, captures);
                // A serializable class keeps the instance around it, whether it uses it or not.
                checkInstances(closure, captures, anonymous ? path.getParentPath() : path);
            }
        }
        return super.visitClass(tree, null);
    }

    private boolean mayBeStored(TreePath closure) {
        TreePath parent = closure.getParentPath();
        while (parent.getLeaf() instanceof ParenthesizedTree || parent.getLeaf() instanceof ConditionalExpressionTree) {
            parent = parent.getParentPath();
        }
        Element callee = parent.getLeaf() instanceof MethodInvocationTree ? trees.getElement(parent) : null;
        String owner = callee == null ? "" : String.valueOf(callee.getEnclosingElement());
        TypeMirror type = trees.getTypeMirror(closure);
        return rules.isSerializable(type)
                && !String.valueOf(type).equals(SERVICE + "InitListener")
                && !owner.equals(SERVICE)
                && (callee == null || !NEVER_STORING.contains(owner + "." + callee.getSimpleName()));
    }

    private void checkCode(String closure) {
        Captures captures = new Captures(trees, getCurrentPath());
        checkLocals(closure, captures);
        if (captures.firstUseOfThis != null) {
            checkInstances(closure, captures, captures.firstUseOfThis);
        }
    }

    private void checkLocals(String closure, Captures captures) {
        captures.locals.forEach(
                (local, use) -> report(judge(closure, use, local, local.asType(), "'" + local + "'", FOR_LOCAL)));
    }

    /** Follows this outwards, since an inner class holds the instance around it. */
    private void checkInstances(String closure, Captures captures, TreePath use) {
        for (TreePath owner = Captures.instanceAround(trees, getCurrentPath());
                owner != null && trees.getElement(owner) instanceof TypeElement type;
                owner = Captures.instanceAround(trees, owner)) {
            if (!rules.isSerializable(type.asType())) {
                report(judge(closure, use, null, type.asType(), "'this'", FOR_THIS));
                return;
            }
            if (rules.isAllowed(type.asType()) || rules.writesItself(type)) {
                return;
            }
            for (VariableElement field : rules.writtenFields(type)) {
                String subject = "'this' and with it the field '" + field + "'";
                TreePath named = captures.fields.get(field);
                Finding finding =
                        judge(closure, named == null ? use : named, field, field.asType(), subject, FOR_FIELD);
                if (named != null) {
                    namedFields.add(field);
                    report(finding);
                } else if (finding != null) {
                    carriedFields.putIfAbsent(field, finding);
                }
            }
        }
    }

    private @Nullable Finding judge(
            String closure,
            TreePath use,
            @Nullable Element variable,
            @Nullable TypeMirror type,
            String subject,
            String advice) {
        Element obstacle = plainLambdas.contains(variable) && type instanceof DeclaredType plain
                ? plain.asElement()
                : rules.obstacleIn(type);
        if (obstacle == null || knownSerializable.contains(variable) || suppresses(variable) || isSuppressed(use)) {
            return null;
        }
        String fault =
                type instanceof DeclaredType declared && declared.asElement().equals(obstacle)
                        ? "which is not Serializable"
                        : "whose " + obstacle.getSimpleName() + " elements are not Serializable";
        return new Finding(use.getLeaf(), closure, "%s of type %s, %s. %s".formatted(subject, type, fault, advice));
    }

    private void report(@Nullable Finding finding) {
        // Nested closures find the same capture.
        if (finding != null && findings.stream().noneMatch(finding::isSameCapture)) {
            findings.add(finding);
        }
    }

    private boolean isSuppressed(TreePath use) {
        for (TreePath path = use; path != null; path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            if ((tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree)
                    && suppresses(trees.getElement(path))) {
                return true;
            }
        }
        return false;
    }

    private static boolean suppresses(@Nullable Element declaration) {
        SuppressWarnings annotation = declaration == null ? null : declaration.getAnnotation(SuppressWarnings.class);
        return annotation != null && List.of(annotation.value()).contains(SUPPRESSION);
    }
}
