package baryon.cli.command;

final class TrustCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.example("baryon trust");
    }

    @Override
    public int run(Invocation call) {
        throw new UnsupportedOperationException("trust");
    }
}
