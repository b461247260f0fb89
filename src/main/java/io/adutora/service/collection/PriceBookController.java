package io.adutora.service.collection;

import io.adutora.formats.Fault;
import io.adutora.formats.book.DefaultPrices;
import io.adutora.formats.book.PriceBookCsv;
import io.adutora.service.web.BadParameterException;
import io.adutora.service.web.Urls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Collections")
class PriceBookController {
    @Operation(
            summary = "Download the default price book",
            description = "In Brazilian reais. Edit it, and upload it as a collection of pipes.")
    @ApiResponse(
            responseCode = "200",
            description = "The table.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string", format = "binary")))
    @GetMapping(Urls.PRICE_BOOK)
    ResponseEntity<byte[]> getPriceBook(
            @Parameter(
                            description =
                                    "The month, as YYYY-MM, to which its prices are moved by the INCC-DI index. The default is 2023-10.")
                    @RequestParam(required = false)
                    @Nullable
                    String date) {
        List<Fault> faults = new ArrayList<>();
        DefaultPrices prices = DefaultPrices.at(date, "date", faults);
        if (!faults.isEmpty()) {
            throw new BadParameterException("date", faults.get(0).message());
        }
        return ResponseEntity.ok()
                .contentType(new MediaType("text", "csv", StandardCharsets.UTF_8))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename("pipes-" + prices.month() + ".csv")
                                .build()
                                .toString())
                .body(PriceBookCsv.of(prices).getBytes(StandardCharsets.UTF_8));
    }
}
