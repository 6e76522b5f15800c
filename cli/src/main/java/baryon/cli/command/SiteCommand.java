package baryon.cli.command;

final class SiteCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.example("baryon site");
    }

    @Override
    public int run(Invocation call) {
        throw new UnsupportedOperationException("site");
    }
}
