# The list of events.

integer constant MostEvents is 500

script Events is
    on Add(string: Ink, string: Text)
        boolean WasAtEnd
        send Text "\n" to errorlog
        copy (window yposition of me + window ysize of me > bottom of me) to WasAtEnd
        if (bottom of me >= MostEvents) then
            remove line 1 from me
            change me window position by 0 -1
        end if
        add to me insert time "  " Text "\n"
        make me segment 1 (bottom of me) thru 8 (bottom of me) foreground color Muted
        make me segment 9 (bottom of me) thru 200 (bottom of me) foreground color Ink
        # An operator who has scrolled back is left to read.
        if WasAtEnd then change me window position to 1 (bottom of me - window ysize of me + 1) end if
    end Add
end script
