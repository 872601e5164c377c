package org.vaadin.addons.formwork.compiler.internal;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What the code of one lambda or class takes from around it, each with the place of its first use. */
final class Captures extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final Map<Element, TreePath> locals = new LinkedHashMap<>();
    final Map<Element, TreePath> fields = new LinkedHashMap<>();

    /** Where the code first needs an instance. That is a capture only if there is one around it. */
    @Nullable
    TreePath firstUseOfThis;

    private final Trees trees;
    private final Set<Element> declared;

    Captures(Trees trees, TreePath closure) {
        this(trees, closure, Set.of());
    }

    private Captures(Trees trees, TreePath closure, Set<Element> notCaptured) {
        this.trees = trees;
        declared = new HashSet<>(notCaptured);
        scan(closure, null);
    }

    /** The class whose instance is at hand in a place, or null in static code. */
    static @Nullable TreePath instanceAround(Trees trees, TreePath place) {
        boolean constructing = false;
        for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            // The arguments of this(…) and super(…) see only the instance around the one being made.
            constructing |= tree instanceof MethodInvocationTree call && isThis(call.getMethodSelect());
            if (path.getParentPath().getLeaf() instanceof ClassTree) {
                if (tree instanceof BlockTree block ? block.isStatic() : isStatic(trees.getElement(path))) {
                    return null;
                }
                return constructing ? instanceAround(trees, path.getParentPath()) : path.getParentPath();
            }
            if (tree instanceof ClassTree && isStatic(trees.getElement(path))) {
                return null;
            }
        }
        return null;
    }

    /** Whether an expression is this or super, with or without a class before it. */
    static boolean isThis(Tree tree) {
        CharSequence name = tree instanceof IdentifierTree identifier
                ? identifier.getName()
                : tree instanceof MemberSelectTree select ? select.getIdentifier() : "";
        return "this".contentEquals(name) || "super".contentEquals(name);
    }

    private static boolean isStatic(@Nullable Element element) {
        return element == null || element.getModifiers().contains(Modifier.STATIC);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
        return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        Element type = trees.getElement(getCurrentPath());
        declared.add(type);
        return isStatic(type) ? null : super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        declared.add(trees.getElement(getCurrentPath()));
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        Element element = trees.getElement(getCurrentPath());
        if (element == null || isStatic(element)) {
            return null;
        }
        if (isThis(tree) || element.getKind() == ElementKind.METHOD) {
            useThis();
        } else if (element.getKind() == ElementKind.FIELD) {
            useThis();
            fields.putIfAbsent(element, getCurrentPath());
        } else if (element instanceof VariableElement && !declared.contains(element)) {
            locals.putIfAbsent(element, getCurrentPath());
        }
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        if (isThis(tree)) {
            useThis();
        } else if (isThis(tree.getExpression())
                && trees.getElement(getCurrentPath()) instanceof VariableElement field) {
            fields.putIfAbsent(field, getCurrentPath());
        }
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
        if (tree.getClassBody() != null) {
            useThis();
        }
        if (tree.getEnclosingExpression() == null) {
            construct(tree.getIdentifier());
        }
        return super.visitNewClass(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
        if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
            construct(tree.getQualifierExpression());
        }
        return super.visitMemberReference(tree, null);
    }

    /** Making an inner class takes the instance around it, and making a local class takes what that captures. */
    private void construct(Tree name) {
        if (!(trees.getElement(new TreePath(getCurrentPath(), name)) instanceof TypeElement type)
                || !type.getNestingKind().isNested()
                || isStatic(type)) {
            return;
        }
        TreePath declaration = type.getNestingKind() == NestingKind.LOCAL ? trees.getPath(type) : null;
        if (declaration == null || instanceAround(trees, declaration) != null) {
            useThis();
        }
        if (declaration != null && !declared.contains(type)) {
            for (Element local : new Captures(trees, declaration, declared).locals.keySet()) {
                locals.putIfAbsent(local, getCurrentPath());
            }
        }
    }

    private void useThis() {
        if (firstUseOfThis == null) {
            firstUseOfThis = getCurrentPath();
        }
    }
}
