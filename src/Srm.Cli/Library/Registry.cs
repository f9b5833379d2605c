namespace Srm.Cli.Library;

/// <summary>The library's registry of codes and labels.</summary>
internal static unsafe class Registry
{
    public static List<Entry> Entries(RegistryKind kind)
    {
        nuint count;
        RegistryEntry entry;
        Libsrm.Check(srm_registry_count(kind, &count));
        var entries = new List<Entry>();
        for (nuint i = 0; i < count; i++)
        {
            Libsrm.Check(srm_registry_entry_by_index(kind, i, &entry));
            entries.Add(new(entry.Code, entry.Label.ToString(), entry.Name.ToString()));
        }

        return entries;
    }

    /// <summary>Null for a code of 0, which stands for none.</summary>
    public static Entry? Find(RegistryKind kind, int code)
    {
        if (code == 0)
        {
            return null;
        }

        RegistryEntry entry;
        Libsrm.Check(srm_registry_entry_by_code(kind, code, &entry));
        return new(code, entry.Label.ToString(), entry.Name.ToString());
    }

    public static string? Label(OrmCode code) => Find(RegistryKind.Orm, (int)code)?.Label;

    public static string? Label(RdCode code) => Find(RegistryKind.Rd, (int)code)?.Label;

    public static string? Label(SttCode code) => Find(RegistryKind.Stt, (int)code)?.Label;

    public static string? Label(CsCode code) => Find(RegistryKind.Cs, (int)code)?.Label;

    public static string? Label(SrfTemplateCode code) => Find(RegistryKind.SrfTemplate, (int)code)?.Label;

    public static OrmInfo Describe(OrmCode code)
    {
        OrmInfo info;
        Libsrm.Check(srm_orm_describe(code, &info));
        return info;
    }

    public static RtInfo Describe(RtCode code)
    {
        RtInfo info;
        Libsrm.Check(srm_rt_describe(code, &info));
        return info;
    }

    public static SrfSetInfo Describe(SrfSetCode code)
    {
        SrfSetInfo info;
        Libsrm.Check(srm_srf_set_describe(code, &info));
        return info;
    }

    public static RdInfo Describe(RdCode code)
    {
        RdInfo info;
        Libsrm.Check(srm_rd_describe(code, &info));
        return info;
    }

    public static SttInfo Describe(SttCode code)
    {
        SttInfo info;
        Libsrm.Check(srm_stt_describe(code, &info));
        return info;
    }

    public static SrfTemplateInfo Describe(SrfTemplateCode code)
    {
        SrfTemplateInfo info;
        Libsrm.Check(srm_srf_template_describe(code, &info));
        return info;
    }

    public static StandardSrfInfo Describe(StandardSrfCode code)
    {
        StandardSrfInfo info;
        Libsrm.Check(srm_standard_srf_describe(code, &info));
        return info;
    }

    /// <summary>Empty if the member has a number alone.</summary>
    public static string MemberLabel(SrfSetCode set, int member) =>
        Libsrm.Text((text, capacity, length) => srm_srf_set_member_label(set, member, text, capacity, length));

    public static string[] ComponentNames(CsCode code)
    {
        CsInfo info;
        Libsrm.Check(srm_cs_describe(code, &info));
        string[] names = [info.Components[0].Name.ToString(), info.Components[1].Name.ToString(), info.Components[2].Name.ToString()];
        return Array.FindAll(names, name => name != "");
    }

    public sealed record Entry(int Code, string Label, string Name);
}
