package baryon.cli.command;

final class EditCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.example("baryon edit");
    }

    @Override
    public int run(Invocation call) {
        throw new UnsupportedOperationException("edit");
    }
}
