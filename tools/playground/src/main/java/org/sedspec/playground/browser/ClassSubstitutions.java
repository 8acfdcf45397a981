package org.sedspec.playground.browser;

import org.sedspec.interpreter.io.ByteSearch;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM, at build time, which class to compile in place of which. */
public final class ClassSubstitutions implements SubstitutionPolicy {
    @Override
    public void contribute(SubstitutionSink sink) {
        sink.selectClasses(ByteSearch.class.getName()::equals)
                .replacePackage(ByteSearch.class.getPackageName(), ClassSubstitutions.class.getPackageName())
                .simpleNamePrefix("Plain");
    }
}
