using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Generation;

/// <summary>
/// Files that are written aside and then moved into place together, or not at all. One run at a time works on a name
/// in a folder. A failure or an interrupt leaves the old files; what a killed run leaves, the next one clears.
/// </summary>
internal sealed class StagedFiles : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);
    private static readonly PosixSignal[] Interrupts = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly Lock gate = new();
    private readonly List<string> paths = [];
    private readonly Stack<string> madeFolders = [];
    private readonly string stage;
    private readonly FileStream turn;
    private readonly PosixSignalRegistration[] handlers;
    private bool isClosed;

    public StagedFiles(string root, string name)
    {
        Root = Path.GetFullPath(root);
        stage = Path.Combine(Root, $".hwcodec-{name}.new");
        turn = WaitForTurn(Path.Combine(Root, $".hwcodec-{name}.lock"));
        RemoveStage();
        handlers = [.. Interrupts.Select(signal => PosixSignalRegistration.Create(signal, _ => Close()))];
    }

    public string Root { get; }

    /// <summary>The staged files, as paths below the root, in the order in which they will be moved.</summary>
    public IReadOnlyList<string> Paths => paths;

    /// <summary>The SHA-256 of a file in hex; null if there is none.</summary>
    public static string? HashOf(string file)
    {
        using var stream = File.Exists(file) ? File.OpenRead(file) : null;
        return stream is null ? null : Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>The SHA-256 of the file that would hold a text.</summary>
    public static string HashOfText(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>Where a file is until the commit.</summary>
    public string Staged(string path) => Path.Combine(stage, path);

    /// <summary>Where a file is after the commit.</summary>
    public string Target(string path) => Path.GetFullPath(path, Root);

    /// <summary>Starts a file of UTF-8 with LF line ends. Close it before the commit.</summary>
    public StreamWriter Create(string path)
    {
        lock (gate)
        {
            RequireOpen();
            Directory.CreateDirectory(Path.GetDirectoryName(Staged(path)) ?? stage);
            paths.Add(path);
            return new(new NewFile(Staged(path), Target(path)), new UTF8Encoding(false), bufferSize: 1 << 14) { NewLine = "\n" };
        }
    }

    public void Write(string path, string text)
    {
        using var writer = Create(path);
        writer.Write(text);
    }

    /// <summary>Removes files, and moves staged ones into place. An interrupt waits for the end; a failure undoes all.</summary>
    public void Commit(IEnumerable<string> changed, IEnumerable<string> removed)
    {
        lock (gate)
        {
            RequireOpen();
            Stack<Action> undo = [];
            try
            {
                foreach (var path in removed)
                {
                    var aside = Staged($"{undo.Count}.old");
                    File.Move(Target(path), aside);
                    undo.Push(() => File.Move(aside, Target(path)));
                }

                foreach (var path in changed)
                {
                    undo.Push(MoveIntoPlace(path, aside: Staged($"{undo.Count}.old")));
                }
            }
            catch
            {
                undo.ToList().ForEach(step => step());
                throw;
            }
        }
    }

    public void Dispose()
    {
        Close();
        Array.ForEach(handlers, handler => handler.Dispose());
    }

    private Action MoveIntoPlace(string path, string aside)
    {
        var target = Target(path);
        if (File.Exists(target))
        {
            File.Replace(Staged(path), target, aside);
            return () => File.Move(aside, target, overwrite: true);
        }

        MakeFolder(Path.GetDirectoryName(target));
        File.Move(Staged(path), target);
        return () => File.Delete(target);
    }

    private FileStream WaitForTurn(string lockFile)
    {
        var deadline = DateTime.UtcNow + LongestWait;
        using var step = CurrentWork.Begin("waiting for another run that writes this core");
        while (DateTime.UtcNow < deadline)
        {
            MakeFolder(Root);
            if (FileLock.TryTake(lockFile) is { } taken)
            {
                return taken;
            }

            Thread.Sleep(50);
        }

        throw new IOException($"another run has held {lockFile} for {LongestWait.TotalMinutes} minutes; no file was changed");
    }

    private void MakeFolder(string? folder)
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            MakeFolder(Path.GetDirectoryName(folder));
            Directory.CreateDirectory(folder);
            madeFolders.Push(folder);
        }
    }

    private void RequireOpen()
    {
        if (isClosed)
        {
            throw new IOException("interrupted; no file was changed");
        }
    }

    private void RemoveStage()
    {
        if (Directory.Exists(stage))
        {
            Directory.Delete(stage, recursive: true);
        }
    }

    private void Close()
    {
        lock (gate)
        {
            if (isClosed)
            {
                return;
            }

            isClosed = true;
            try
            {
                RemoveStage();
                turn.Dispose();
                foreach (var folder in madeFolders.Where(folder => !Directory.EnumerateFileSystemEntries(folder).Any()))
                {
                    Directory.Delete(folder);
                }
            }
            catch (IOException)
            {
                // Another run has just used the folder, or a file is still open. The next run clears what is left.
                turn.Dispose();
            }
        }
    }

    /// <summary>Reports a file that grows past a limit as a full disk is reported, and not as a bad argument.</summary>
    private sealed class NewFile(string path, string target)
        : FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Delete, 0)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            try
            {
                base.Write(buffer, offset, count);
            }
            catch (ArgumentOutOfRangeException)
            {
                throw new IOException($"{target} is too large for the file system; no file was changed");
            }
        }
    }
}
