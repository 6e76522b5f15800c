package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.publish.internal.QuarkFields;
import baryon.core.report.Reporter;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A manifest's dependencies as Quarks names them. It has no ranges or branches, so these become what was tested. */
record QuarkDependencies(Sources sources, Lock tested, Reporter reporter) {
    List<String> of(List<Dependency> dependencies) throws IOException {
        List<String> references = new ArrayList<>();
        for (Dependency dependency : dependencies) {
            String reference = QuarkFields.isForQuarks(dependency) ? reference(dependency) : null;
            if (reference != null) {
                references.add(reference);
            } else if (!QuarkFields.isPartOfSuperCollider(dependency)) {
                byHand(dependency);
            }
        }
        return references;
    }

    private @Nullable String reference(Dependency dependency) throws IOException {
        LockedPackage locked = locked(dependency);
        String url = dependency.git();
        if (url != null) {
            return AuthorRepository.forStrangers(url) + pin(dependency, locked);
        }
        PackageName name = dependency.name();
        if (name == null || (locked != null && locked.origin() instanceof Origin.Archive)) {
            return null;
        }
        QuarksDirectory.Entry entry = entry(name);
        if (entry != null) {
            return entry.name() + pin(dependency, locked);
        }
        if (locked != null && locked.origin() instanceof Origin.Git git) {
            return AuthorRepository.forStrangers(git.url()) + pin(dependency, locked);
        }
        Sources.Listed listed = sources.find(name, dependency.registry());
        if (listed != null && GitUrl.looksLikeUrl(listed.entry().repo())) {
            return AuthorRepository.forStrangers(listed.entry().repo());
        }
        // Quarks then says that it is not found, which tells its users what they lack.
        byHand(dependency);
        return name.toString();
    }

    private QuarksDirectory.@Nullable Entry entry(PackageName name) throws IOException {
        try {
            return sources.directory().find(name);
        } catch (BaryonException e) {
            throw e.within("cannot tell whether Quarks knows " + name);
        }
    }

    private @Nullable LockedPackage locked(Dependency dependency) {
        String url = dependency.git();
        for (LockedPackage locked : tested.packages()) {
            if (locked.name().equals(dependency.name())
                    || (url != null
                            && locked.origin() instanceof Origin.Git git
                            && sources.identity(git.url()).equals(sources.identity(url)))) {
                return locked;
            }
        }
        return null;
    }

    /** Quarks takes a tag, or a commit's whole id. */
    private String pin(Dependency dependency, @Nullable LockedPackage locked) throws IOException {
        GitRef ref = dependency.ref();
        if (ref != null && (ref.kind() == GitRef.Kind.TAG || ref.kind() == GitRef.Kind.REF)) {
            return "@" + ref.name();
        }
        if (locked == null
                || !(locked.origin() instanceof Origin.Git git)
                || (ref == null && dependency.range() == null)) {
            return "";
        }
        for (String tag :
                sources.git().commit(sources.locate(git.url()), git.commit()).tags()) {
            if (locked.version().equals(Version.lenient(tag))) {
                return "@tags/" + tag;
            }
        }
        return "@" + git.commit();
    }

    private void byHand(Dependency dependency) {
        reporter.warn("Quarks cannot install " + dependency.label() + ", so its users must get that themselves");
    }
}
