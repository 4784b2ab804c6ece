package dev.lookahead.rule;

import java.util.Map;

/** Loads the classes that were compiled from one rule's file. */
final class RuleClasses extends ClassLoader {
    /** Marks the rule's frames in a stack trace. */
    static final String NAME = "rule";

    private final Map<String, byte[]> compiled;

    RuleClasses(Map<String, byte[]> compiled) {
        super(NAME, RuleClasses.class.getClassLoader());
        this.compiled = compiled;
    }

    /** The file's own classes come first, in case an older build of them is on the class path. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = compiled.get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, bytes, 0, bytes.length);
    }
}
